import { Box, Card, CardActionArea, Typography } from "@mui/material";
import { Link } from "react-router-dom";
import type { Stats } from "../api/records.ts";
import { count, Note } from "../display/text.tsx";
import { listPath } from "../lists/listPath.ts";

export function Figures({ stats }: { stats: Stats }) {
  const sum = (key: "signIns" | "failures") =>
    stats.days.reduce((total, day) => total + day[key], 0);
  const today = stats.days.at(-1);
  const figures = [
    {
      label: "Users",
      value: stats.users,
      note: `${count(stats.admins, "admin")}, ${stats.disabledUsers} disabled`,
      to: listPath("users"),
    },
    {
      label: "Live sessions",
      value: stats.sessions,
      note: "Devices signed in now",
      to: listPath("sessions"),
    },
    {
      label: "Sign-ins",
      value: sum("signIns"),
      note: `${today?.signIns ?? 0} today`,
      to: listPath("events", { kind: "login" }),
    },
    {
      label: "Failed sign-ins",
      value: sum("failures"),
      note: `${today?.failures ?? 0} today`,
      to: listPath("events", { kind: "login_failed" }),
    },
  ];
  return (
    <Box
      sx={{
        display: "grid",
        gap: { xs: 1.5, sm: 2.5 },
        gridTemplateColumns: { xs: "1fr 1fr", sm: "repeat(4, 1fr)" },
      }}
    >
      {figures.map(({ label, value, note, to }) => (
        <Card key={label}>
          <CardActionArea
            component={Link}
            to={to}
            sx={{ height: 1, p: { xs: 2, lg: 2.5 }, "&&.Mui-focusVisible": { outlineOffset: -2 } }}
          >
            <Typography variant="body2" sx={{ fontWeight: 600, color: "text.secondary" }}>
              {label}
            </Typography>
            <Typography
              sx={{
                fontSize: { xs: "1.5rem", lg: "2.125rem" },
                fontWeight: 700,
                letterSpacing: "-0.02em",
                lineHeight: 1.35,
              }}
            >
              {value.toLocaleString("en")}
            </Typography>
            <Note>{note}</Note>
          </CardActionArea>
        </Card>
      ))}
    </Box>
  );
}
