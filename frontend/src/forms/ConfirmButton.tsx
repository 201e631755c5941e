import { Button, type ButtonProps } from "@mui/material";
import { type ReactNode, useState } from "react";
import { useNotify, useRefresh } from "react-admin";
import type { Values } from "./ActionForm.tsx";
import { FormModal } from "./Modal.tsx";

type Props = Omit<ButtonProps, "action" | "children" | "title"> & {
  label: string;
  /** The dialog's heading. */
  question: string;
  /** The dialog's button, when it is not the label again. */
  submit?: string;
  /** Does the work, and gives the notice to show, if any. */
  action: (values: Values) => Promise<string | undefined>;
  /** What will happen, and any field that the action needs. */
  children: ReactNode;
};

/** A button that asks first. A refusal stays in the dialog; success reloads what is on screen. */
export function ConfirmButton({ label, question, submit, action, children, ...button }: Props) {
  const [open, setOpen] = useState(false);
  const notify = useNotify();
  const refresh = useRefresh();
  const run = async (values: Values) => {
    const notice = await action(values);
    setOpen(false);
    if (notice) notify(notice);
    refresh();
  };
  return (
    <>
      <Button size="small" {...button} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && (
        <FormModal
          title={question}
          submit={submit ?? label}
          button={{ color: button.color }}
          action={run}
          onClose={() => setOpen(false)}
        >
          {typeof children === "string" ? <div>{children}</div> : children}
        </FormModal>
      )}
    </>
  );
}
