import { Box } from "@mui/material";
import type { ReactNode } from "react";
import type { Tone } from "../theme/palette.ts";

export const Tag = ({ tone, children }: { tone?: Tone; children: ReactNode }) => (
  <Box
    component="span"
    sx={{
      display: "inline-block",
      px: 1,
      py: 0.25,
      borderRadius: 1.5,
      fontSize: "0.75rem",
      lineHeight: 1.5,
      fontWeight: 600,
      whiteSpace: "nowrap",
      color: tone ? `${tone}.main` : "text.secondary",
      // Opaque, so that its contrast holds on a selected or hovered row.
      bgcolor: "color-mix(in srgb, currentColor 11%, var(--mui-palette-background-paper))",
    }}
  >
    {children}
  </Box>
);
