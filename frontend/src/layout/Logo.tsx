import { Box } from "@mui/material";
import { wall } from "../theme/palette.ts";

export const Logo = () => (
  <Box sx={{ display: "flex", alignItems: "center", gap: 1.25 }}>
    <svg width="22" height="26" viewBox="5 4 22 23" aria-hidden="true">
      <path d="M8 26V14a8 8 0 0 1 16 0v12" fill="none" stroke="currentColor" strokeWidth="2.5" />
      <path d="M12 26V14.500a4 4 0 0 1 8 0V26z" fill={wall.lantern} />
    </svg>
    <Box component="span" sx={{ fontSize: "1.3rem", fontWeight: 700, letterSpacing: "-0.02em" }}>
      Postern
    </Box>
  </Box>
);
