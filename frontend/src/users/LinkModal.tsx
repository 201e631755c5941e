import { useMutation } from "@tanstack/react-query";
import { useEffect } from "react";
import { dataProvider } from "../api/dataProvider.ts";
import type { User } from "../api/records.ts";
import { Copyable } from "../display/Copyable.tsx";
import { Failure, Loading } from "../display/states.tsx";
import { Time } from "../display/Time.tsx";
import { ResultModal } from "../forms/Modal.tsx";

/** Makes a one-time link as it opens, and shows it. */
export function LinkModal({ user, onClose }: { user: User; onClose: () => void }) {
  const {
    mutate,
    data: link,
    error,
  } = useMutation({ mutationFn: dataProvider.createResetLink, gcTime: 0 });
  useEffect(() => mutate(user.id), [mutate, user.id]);
  return (
    <ResultModal
      title={user.invited ? `Invite ${user.username}` : `Reset link for ${user.username}`}
      onClose={onClose}
    >
      {error && <Failure error={error} retry={() => mutate(user.id)} />}
      {!error && !link && <Loading />}
      {link && (
        <>
          <div>
            Send them this link privately: whoever opens it chooses the password. It works once, and
            expires <Time value={link.expiresAt} />.
          </div>
          <Copyable label="One-time link" value={link.url} />
        </>
      )}
    </ResultModal>
  );
}
