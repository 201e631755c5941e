import { Create, DataTable, List, required, SimpleForm, TextInput } from "react-admin";

export const NoteList = () => (
  <List pagination={false} exporter={false}>
    <DataTable bulkActionButtons={false}>
      <DataTable.Col source="text" disableSort />
      <DataTable.Col source="author" disableSort />
    </DataTable>
  </List>
);

export const NoteCreate = () => (
  <Create redirect="list">
    <SimpleForm>
      <TextInput source="text" validate={required()} />
    </SimpleForm>
  </Create>
);
