import { Button } from "@mui/material";
import { useQuery } from "@tanstack/react-query";
import { lazy } from "react";
import { Link } from "react-router-dom";
import { dataProvider } from "../api/dataProvider.ts";
import { Section } from "../display/Section.tsx";
import { Empty, Loaded } from "../display/states.tsx";
import { EventFeed } from "../events/EventFeed.tsx";
import { Deferred } from "../layout/Deferred.tsx";
import { Page } from "../layout/Page.tsx";
import { listPath } from "../lists/listPath.ts";
import { DayTable } from "./DayTable.tsx";
import { Figures } from "./Figures.tsx";
import { Legend } from "./Legend.tsx";

const SignInChart = lazy(() => import("./SignInChart.tsx"));

export function Dashboard() {
  const query = useQuery({ queryKey: ["stats"], queryFn: dataProvider.getStats });
  const allEvents = (
    <Button component={Link} to={listPath("events")} size="small">
      All events
    </Button>
  );
  return (
    <Page title="Dashboard" intro="Who is here, and how sign-in has gone in the last 30 days.">
      <Loaded query={query}>
        {(stats) => (
          <>
            <Figures stats={stats} />
            <Section title="Sign-ins by day" action={<Legend />}>
              {stats.days.some((day) => day.signIns || day.failures) ? (
                <>
                  <Deferred>
                    <SignInChart days={stats.days} />
                  </Deferred>
                  <DayTable days={stats.days} />
                </>
              ) : (
                <Empty>Nobody has signed in during these 30 days.</Empty>
              )}
            </Section>
            <Section title="Recent security events" action={allEvents}>
              <EventFeed events={stats.securityEvents} empty="Nothing to report." />
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}
