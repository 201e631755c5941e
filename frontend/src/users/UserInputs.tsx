import {
  Box,
  FormControlLabel,
  FormHelperText,
  Radio,
  RadioGroup,
  Typography,
} from "@mui/material";
import { required, TextInput, useInput } from "react-admin";
import { Note } from "../display/text.tsx";
import { emailInput, verbatim } from "../forms/fields.tsx";
import { tint } from "../theme/palette.ts";
import { roleOrder, roles } from "./roles.ts";

// react-admin would send null for an emptied input; the server takes "" as "none".
const keepEmpty = (text: string) => text;
// These are someone else's details, which a browser should not fill in with the admin's own.
const text = { parse: keepEmpty, autoComplete: "off", helperText: false } as const;

/** The inputs that creating and editing share. Without `password`, there is no password input. */
export const UserInputs = ({ password }: { password?: { label: string; hint: string } }) => (
  <>
    <TextInput
      {...text}
      source="username"
      label="Username"
      validate={required("Enter a username.")}
      slotProps={verbatim}
    />
    <Box sx={{ display: "grid", gap: 2, gridTemplateColumns: { sm: "1fr 1fr" } }}>
      <TextInput {...text} source="name" label="Name" />
      <TextInput {...text} source="email" label="Email" slotProps={emailInput} />
    </Box>
    <RoleInput />
    {password && (
      <TextInput
        {...text}
        source="password"
        type="password"
        autoComplete="new-password"
        label={password.label}
        helperText={password.hint}
      />
    )}
  </>
);

function RoleInput() {
  const { id, field, fieldState } = useInput({ source: "role" });
  return (
    <div>
      <Typography id={id} variant="body2" sx={{ fontWeight: 600, mb: 0.75 }}>
        Role
      </Typography>
      <RadioGroup
        aria-labelledby={id}
        name={field.name}
        value={field.value}
        onChange={field.onChange}
        sx={{ display: "grid", gap: 1, gridTemplateColumns: { sm: "repeat(3, 1fr)" } }}
      >
        {roleOrder.map((role) => (
          <FormControlLabel
            key={role}
            value={role}
            control={<Radio size="small" />}
            disableTypography
            label={
              <div>
                <b>{roles[role].name}</b> <Note>{roles[role].can}</Note>
              </div>
            }
            sx={{
              m: 0,
              p: 1,
              pl: 0.25,
              typography: "body2",
              border: 1,
              borderRadius: 1,
              borderColor: "divider",
              "&:has(:checked)": { borderColor: "primary.main", bgcolor: tint("primary", 0.07) },
            }}
          />
        ))}
      </RadioGroup>
      {fieldState.error && (
        <FormHelperText error role="alert">
          {fieldState.error.message}
        </FormHelperText>
      )}
    </div>
  );
}
