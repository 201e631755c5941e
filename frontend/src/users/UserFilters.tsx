import Tune from "@mui/icons-material/Tune";
import { Box, Button, Stack } from "@mui/material";
import { useState } from "react";
import { useListContext } from "react-admin";
import { DateFilter, FilterGrid, SearchFilter, SelectFilter } from "../lists/filters.tsx";
import { roleOrder, roles } from "./roles.ts";

export function UserFilters() {
  const active = Object.keys(useListContext().filterValues).filter((name) => name !== "q").length;
  const [open, setOpen] = useState(active > 0);
  return (
    <Stack spacing={1.5} sx={{ p: 2, pb: 1 }}>
      <Box sx={{ display: "flex", gap: 1 }}>
        <SearchFilter label="Search users" />
        <Button
          variant="outlined"
          startIcon={<Tune />}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          {active ? `Filters (${active})` : "Filters"}
        </Button>
      </Box>
      {open && (
        <FilterGrid>
          <SelectFilter
            name="role"
            label="Role"
            choices={roleOrder.map((role) => [role, roles[role].name])}
          />
          <SelectFilter
            name="disabled"
            label="Status"
            choices={[
              [false, "Enabled"],
              [true, "Disabled"],
            ]}
          />
          <SelectFilter
            name="secondFactor"
            label="Second factor"
            choices={[
              [true, "Has one"],
              [false, "Has none"],
            ]}
          />
          <SelectFilter
            name="sample"
            label="Sample data"
            choices={[
              [true, "Only samples"],
              [false, "No samples"],
            ]}
          />
          <DateFilter end="gte" label="Created from" />
          <DateFilter end="lte" label="Created until" />
        </FilterGrid>
      )}
    </Stack>
  );
}
