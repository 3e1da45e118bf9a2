import type { Change } from "grantline";
import { useState, type ReactNode } from "react";
import { ChangeForm, UntilField, WhereField, type Answers } from "./change-form.tsx";
import { useConsole } from "./client.ts";
import { Field } from "./field.tsx";
import { GranteePicker } from "./pickers.tsx";

function toChange({ text, list, grantee, scope }: Answers): Change {
  const fields = list("fields");
  return {
    type: "addRule",
    rule: {
      to: grantee(),
      effect: text("effect") === "allow" ? "allow" : "deny",
      resource: text("resource") ?? "",
      action: text("action") ?? "",
      when: text("when"),
      fields: fields.length > 0 ? fields : undefined,
      reason: text("reason"),
      ...scope(),
    },
  };
}

export function RuleForm(): ReactNode {
  return (
    <ChangeForm title="Add a rule" submit="Add rule" toChange={toChange}>
      <RuleControls />
    </ChangeForm>
  );
}

function RuleControls(): ReactNode {
  const { catalog } = useConsole().overview;
  const [resourceName, setResourceName] = useState("");
  const [actionName, setActionName] = useState("");
  const resource = catalog.resources.find(({ name }) => name === resourceName);
  const offered =
    resourceName === "*"
      ? catalog.resources.flatMap((it) => it.actions)
      : (resource?.actions ?? []);
  const action = resource?.actions.find(({ name }) => name === actionName);
  const attributes = [
    ...(resource && action?.onRecord !== false
      ? resource.attributes.map((it) => `record.${it}`)
      : []),
    ...catalog.userAttributes.map((it) => `user.${it}`),
    "now",
  ];

  return (
    <>
      <GranteePicker label="Role" name="who" people="last" />
      <Field label="Effect">
        {(control) => (
          <select {...control} name="effect">
            <option value="allow">Allow</option>
            <option value="deny">Deny</option>
          </select>
        )}
      </Field>
      <Field label="Resource">
        {(control) => (
          <select
            {...control}
            name="resource"
            required
            value={resourceName}
            onChange={({ target }) => {
              setResourceName(target.value);
              setActionName("");
            }}
          >
            <Choices names={catalog.resources.map(({ name }) => name)} all="All resources" />
          </select>
        )}
      </Field>
      <Field label="Action">
        {(control) => (
          <select
            {...control}
            name="action"
            required
            disabled={!resourceName}
            value={actionName}
            onChange={({ target }) => setActionName(target.value)}
          >
            <Choices names={offered.map(({ name }) => name)} all="All actions" />
          </select>
        )}
      </Field>
      <WhereField />
      <details className="glc-wide">
        <summary>Condition, fields, end and message</summary>
        <div className="glc-fields">
          <Field wide label="Condition" hint={`Optional. It can use ${attributes.join(", ")}.`}>
            {(control) => (
              <input
                {...control}
                name="when"
                className="glc-code"
                spellCheck={false}
                autoCapitalize="none"
              />
            )}
          </Field>
          {!!action?.fields.length && (
            <fieldset key={`${resourceName} ${actionName}`} className="glc-wide">
              <legend>Only these fields</legend>
              {action.fields.map((field) => (
                <label key={field}>
                  <input type="checkbox" name="fields" value={field} /> {field}
                </label>
              ))}
            </fieldset>
          )}
          <UntilField />
          <Field label="Message" hint="Shown to someone who is refused.">
            {(control) => <input {...control} name="reason" maxLength={500} />}
          </Field>
        </div>
      </details>
    </>
  );
}

function Choices({ names, all }: { names: string[]; all: string }): ReactNode {
  return (
    <>
      <option value="">Choose…</option>
      {[...new Set(names)].map((name) => (
        <option key={name}>{name}</option>
      ))}
      <option value="*">{all}</option>
    </>
  );
}
