import { Box } from "@mui/material";
import type { ReactNode } from "react";

/** Two columns on a wide screen, one on a narrow one. */
export const Columns = ({
  ratio = [1, 1],
  children,
}: {
  ratio?: number[];
  children: ReactNode;
}) => (
  <Box
    sx={{
      display: "grid",
      gap: 2.5,
      alignItems: "start",
      gridTemplateColumns: {
        xs: "minmax(0, 1fr)",
        lg: ratio.map((share) => `minmax(0, ${share}fr)`).join(" "),
      },
    }}
  >
    {children}
  </Box>
);
