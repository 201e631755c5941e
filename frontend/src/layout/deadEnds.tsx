import { Button, Card } from "@mui/material";
import { Link } from "react-router-dom";
import { Empty } from "../display/states.tsx";
import { Page } from "./Page.tsx";

const DeadEnd = ({ title, children }: { title: string; children: string }) => (
  <Page title={title}>
    <Card>
      <Empty
        action={
          <Button component={Link} to="/" variant="outlined">
            Go to the start page
          </Button>
        }
      >
        {children}
      </Empty>
    </Card>
  </Page>
);

export const NotFound = () => (
  <DeadEnd title="Page not found">There is nothing at this address.</DeadEnd>
);

export const AccessDenied = () => (
  <DeadEnd title="Not allowed">Your role does not open this page. An admin can change it.</DeadEnd>
);
