import {
  type Breakpoint,
  type SxProps,
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableRow,
  TableSortLabel,
} from "@mui/material";
import type { MouseEvent, ReactNode } from "react";
import { type RaRecord, useListContext, useNavigate } from "react-admin";

export type Column<T> = {
  label: string;
  render: (record: T) => ReactNode;
  /** Shown in place of the label. */
  head?: ReactNode;
  sortBy?: keyof T & string;
  /** The narrowest screen that has room for the column. */
  from?: Breakpoint;
  /** As narrow as its content allows. */
  tight?: boolean;
};

type Props<T> = { label: string; columns: Column<T>[]; rowPath?: (record: T) => string };

const style = ({ from = "xs", tight }: Pick<Column<never>, "from" | "tight">): SxProps => ({
  display: { xs: "none", [from]: "table-cell" },
  ...(tight ? { width: "1%", whiteSpace: "nowrap" } : { overflowWrap: "anywhere" }),
  "&:first-of-type": { pl: { xs: 2, sm: 2.5 } },
  "&:last-of-type": { pr: { xs: 2, sm: 2.5 } },
});

/**
 * The rows of the surrounding list. It stands in for react-admin's DataTable, whose checkboxes
 * have no accessible name under MUI 9 and whose columns do not give way on a narrow screen.
 */
export function RecordTable<T extends RaRecord>({ label, columns, rowPath }: Props<T>) {
  const navigate = useNavigate();
  // A shortcut for the mouse: the row holds a link to the same place.
  const open = ({ target }: MouseEvent, record: T) => {
    const onControl =
      (target as Element).closest("td")?.querySelector("input") ||
      (target as Element).closest("a, button");
    if (rowPath && !onControl && !getSelection()?.toString()) navigate(rowPath(record));
  };
  const { data = [], sort, setSort, selectedIds, isPlaceholderData } = useListContext<T>();
  const direction = sort.order === "ASC" ? "asc" : "desc";
  const sortOn = (field: string) =>
    setSort({ field, order: sort.field === field && sort.order === "ASC" ? "DESC" : "ASC" });
  return (
    <Table aria-label={label} aria-busy={isPlaceholderData}>
      <TableHead>
        <TableRow>
          {columns.map(({ label, head = label, sortBy, ...column }) => (
            <TableCell
              key={label}
              sortDirection={sort.field === sortBy && direction}
              sx={style(column)}
            >
              {sortBy ? (
                <TableSortLabel
                  active={sort.field === sortBy}
                  direction={sort.field === sortBy ? direction : "asc"}
                  onClick={() => sortOn(sortBy)}
                >
                  {head}
                </TableSortLabel>
              ) : (
                head
              )}
            </TableCell>
          ))}
        </TableRow>
      </TableHead>
      <TableBody sx={{ "& tr:last-of-type td": { borderBottom: 0 } }}>
        {data.map((record) => (
          <TableRow
            key={record.id}
            hover={!!rowPath}
            selected={selectedIds?.includes(record.id)}
            onClick={(event) => open(event, record)}
            sx={{ cursor: rowPath && "pointer" }}
          >
            {columns.map((column) => (
              <TableCell key={column.label} sx={style(column)}>
                {column.render(record)}
              </TableCell>
            ))}
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}
