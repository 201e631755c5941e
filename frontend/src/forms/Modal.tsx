import { Box, Button, Dialog, DialogContent, DialogTitle, Stack } from "@mui/material";
import { type ReactNode, useId } from "react";
import { ActionForm, type ActionFormProps } from "./ActionForm.tsx";

type ModalProps = { title: string; onClose: () => void; children?: ReactNode };

/** A dialog, open for as long as it is rendered. A stray click outside does not close it. */
export function Modal({ title, onClose, children }: ModalProps) {
  const id = useId();
  return (
    <Dialog
      open
      aria-labelledby={id}
      onClose={(_, reason) => reason === "escapeKeyDown" && onClose()}
    >
      <DialogTitle id={id}>{title}</DialogTitle>
      <DialogContent sx={{ typography: "body2", fontSize: "0.9375rem" }}>{children}</DialogContent>
    </Dialog>
  );
}

const CancelButton = ({ onClick }: { onClick: () => void }) => (
  <Button color="inherit" onClick={onClick}>
    Cancel
  </Button>
);

export const FormModal = ({ title, onClose, ...form }: ModalProps & ActionFormProps) => (
  <Modal title={title} onClose={onClose}>
    <ActionForm beside={<CancelButton onClick={onClose} />} {...form} />
  </Modal>
);

/** Shows an outcome until it is dismissed. */
export const ResultModal = ({ title, onClose, children }: ModalProps) => (
  <Modal title={title} onClose={onClose}>
    <Stack spacing={2}>
      {children}
      <Box sx={{ textAlign: "right" }}>
        <Button variant="contained" onClick={onClose}>
          Done
        </Button>
      </Box>
    </Stack>
  </Modal>
);
