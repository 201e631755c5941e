import { Box, Table, TableBody, TableCell, TableHead, TableRow } from "@mui/material";
import type { Day } from "../api/records.ts";
import { dayLabel } from "./series.ts";

/** The chart's numbers, for screen readers and for whoever wants them exact. */
export const DayTable = ({ days }: { days: Day[] }) => (
  <details>
    <Box
      component="summary"
      sx={{
        width: "fit-content",
        py: 0.5,
        cursor: "pointer",
        typography: "caption",
        color: "text.secondary",
      }}
    >
      Show as a table
    </Box>
    <Table aria-label="Sign-ins by day" sx={{ maxWidth: 420 }}>
      <TableHead>
        <TableRow>
          <TableCell>Day</TableCell>
          <TableCell align="right">Succeeded</TableCell>
          <TableCell align="right">Failed</TableCell>
        </TableRow>
      </TableHead>
      <TableBody>
        {[...days].reverse().map(({ date, signIns, failures }) => (
          <TableRow key={date}>
            <TableCell>{dayLabel(date)}</TableCell>
            <TableCell align="right">{signIns}</TableCell>
            <TableCell align="right">{failures}</TableCell>
          </TableRow>
        ))}
      </TableBody>
    </Table>
  </details>
);
