import { Box } from "@mui/material";
import { useInfo } from "../api/useInfo.ts";
import { wall } from "../theme/palette.ts";

export function DemoBanner() {
  if (!useInfo()?.demo) return null;
  return (
    <Box
      role="note"
      sx={{
        bgcolor: `color-mix(in srgb, ${wall.lantern} 22%, transparent)`,
        px: 2,
        py: 0.9,
        textAlign: "center",
        typography: "body2",
      }}
    >
      <strong>Demo.</strong> These users and their activity are sample data, thrown away when the
      server stops.
    </Box>
  );
}
