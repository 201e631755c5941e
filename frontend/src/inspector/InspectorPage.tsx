import { Stack } from "@mui/material";
import { Columns } from "../display/Columns.tsx";
import { Page } from "../layout/Page.tsx";
import { BrowserStorage } from "./BrowserStorage.tsx";
import { ClaimList } from "./ClaimList.tsx";
import { Timeline } from "./Timeline.tsx";
import { TokenCard } from "./TokenCard.tsx";

export const InspectorPage = () => (
  <Page
    title="Session inspector"
    intro="A short-lived token in this tab's memory, renewed by a cookie that scripts cannot read. All of this is live."
  >
    <TokenCard />
    <Columns>
      <ClaimList />
      <Stack spacing={2.5}>
        <BrowserStorage />
        <Timeline />
      </Stack>
    </Columns>
  </Page>
);
