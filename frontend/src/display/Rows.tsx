import { Box } from "@mui/material";
import type { ReactNode } from "react";
import { Note } from "./text.tsx";

/** A short list of things, each with a note and its own buttons. */
export const Rows = ({ children }: { children: ReactNode }) => (
  <Box component="ul" sx={{ listStyle: "none", m: 0, p: 0 }}>
    {children}
  </Box>
);

type RowProps = { title: ReactNode; note?: ReactNode; children?: ReactNode };

export const Row = ({ title, note, children }: RowProps) => (
  <Box
    component="li"
    sx={{
      display: "flex",
      flexWrap: "wrap",
      alignItems: "center",
      gap: 1,
      py: 1.25,
      borderTop: 1,
      borderColor: "divider",
      "&:last-child": { pb: 0 },
    }}
  >
    <Box sx={{ flex: "1 1 150px", minWidth: 0 }}>
      <Box sx={{ typography: "body2", fontWeight: 600, overflowWrap: "anywhere" }}>{title}</Box>
      {note && <Note>{note}</Note>}
    </Box>
    {children}
  </Box>
);
