import ArrowBack from "@mui/icons-material/ArrowBack";
import { Box, Link, Stack, Typography } from "@mui/material";
import type { ReactNode } from "react";
import { Link as RouterLink } from "react-router-dom";
import { Heading } from "./Heading.tsx";

type Props = {
  title: string;
  intro?: ReactNode;
  back?: { to: string; label: string };
  actions?: ReactNode;
  children: ReactNode;
};

/** The frame of a signed-in screen. */
export const Page = ({ title, intro, back, actions, children }: Props) => (
  <Stack spacing={2.5}>
    <Box sx={{ display: "flex", flexWrap: "wrap", alignItems: "flex-end", gap: 2 }}>
      <Box sx={{ flex: "1 1 280px", minWidth: 0 }}>
        {back && (
          <Link
            component={RouterLink}
            to={back.to}
            variant="body2"
            sx={{ display: "inline-flex", alignItems: "center", gap: 0.5, mb: 1, minHeight: 24 }}
          >
            <ArrowBack fontSize="inherit" /> {back.label}
          </Link>
        )}
        <Heading>{title}</Heading>
        {intro && (
          <Typography component="div" sx={{ mt: 0.5, color: "text.secondary" }}>
            {intro}
          </Typography>
        )}
      </Box>
      {actions && <Box sx={{ display: "flex", flexWrap: "wrap", gap: 1 }}>{actions}</Box>}
    </Box>
    {children}
  </Stack>
);
