import { Box, Card, Typography } from "@mui/material";
import { type ReactNode, useId } from "react";

type Props = {
  title: string;
  intro?: ReactNode;
  action?: ReactNode;
  /** For tables, which run from edge to edge. */
  flush?: boolean;
  children?: ReactNode;
};

export function Section({ title, intro, action, flush, children }: Props) {
  const id = useId();
  return (
    <Card component="section" aria-labelledby={id}>
      <Box
        sx={{
          display: "flex",
          flexWrap: "wrap",
          alignItems: "flex-start",
          gap: 1.5,
          p: 2.5,
          pb: children ? 1.5 : 2.5,
        }}
      >
        <Box sx={{ flex: "1 1 160px" }}>
          <Typography variant="h2" id={id}>
            {title}
          </Typography>
          {intro && (
            <Typography variant="body2" sx={{ mt: 0.25, color: "text.secondary" }}>
              {intro}
            </Typography>
          )}
        </Box>
        {action}
      </Box>
      {children && <Box sx={flush ? undefined : { px: 2.5, pb: 2.5 }}>{children}</Box>}
    </Card>
  );
}
