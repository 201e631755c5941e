import { Box } from "@mui/material";
import { Fragment, type ReactNode } from "react";

export const Facts = ({ facts }: { facts: [name: string, value: ReactNode][] }) => (
  <Box
    component="dl"
    sx={{
      display: "grid",
      gridTemplateColumns: "fit-content(45%) minmax(0, 1fr)",
      alignItems: "baseline",
      gap: "10px 24px",
      m: 0,
      typography: "body2",
      overflowWrap: "anywhere",
      "& dt": { color: "text.secondary" },
      "& dd": { m: 0 },
    }}
  >
    {facts.map(([name, value]) => (
      <Fragment key={name}>
        <dt>{name}</dt>
        <dd>{value}</dd>
      </Fragment>
    ))}
  </Box>
);
