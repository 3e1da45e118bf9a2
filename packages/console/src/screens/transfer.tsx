import { useState, type ReactNode } from "react";
import { useConsole } from "../context.ts";
import { goTo } from "../place.ts";
import { stagedInWords, useAction } from "../requests.ts";
import { downloadCsv } from "../ui/download.ts";
import { Field, Radios } from "../ui/field.tsx";
import { Problem } from "../ui/loaded.tsx";
import { ProgressBar, TaskProgress } from "../ui/progress.tsx";
import { ScopeChoice } from "../ui/scope.tsx";
import { Section } from "../ui/section.tsx";
import { counted } from "../words.ts";

/** About 5,000 rows, from which on a change holds its lock for long. */
const LARGE_FILE_BYTES = 200_000;

export function Transfer(): ReactNode {
  return (
    <>
      <Export />
      {useConsole().overview.canManage && <Import />}
    </>
  );
}

function Export(): ReactNode {
  const { client, overview, tenantNoun } = useConsole();
  const [everywhere, setEverywhere] = useState(overview.canViewAllTenants);
  const exporting = useAction(async () => {
    const { csv, revision } = await client.exportPolicy.query({ everywhere });
    if (csv === "") return `This ${tenantNoun} has no rules or members of its own.`;
    downloadCsv(`policy-${revision}.csv`, csv);
    return `Exported revision ${revision}.`;
  });
  const isPart = !everywhere && overview.tenant !== null;
  return (
    <Section
      title="Export"
      about={`The published rules and members as a Casbin CSV file${isPart ? `, without those for every ${tenantNoun}` : ""}.`}
    >
      <ScopeChoice
        label="Export"
        isOffered={overview.canViewAllTenants}
        everywhere={everywhere}
        onChange={setEverywhere}
      />
      <Problem error={exporting.error} />
      <div className="glc-row">
        <button type="button" disabled={exporting.isPending} onClick={() => exporting.mutate()}>
          Download CSV
        </button>
      </div>
    </Section>
  );
}

function Import(): ReactNode {
  const { client, overview, tenantNoun } = useConsole();
  const { bytes, rows, partBytes } = overview.fileLimits;
  const [file, setFile] = useState<File>();
  const [replace, setReplace] = useState(false);
  const [everywhere, setEverywhere] = useState(overview.canManageAllTenants);
  const [sent, setSent] = useState(0);

  const importing = useAction(async (chosen: File) => {
    if (chosen.size > bytes)
      throw new Error(
        `This file has ${Math.ceil(chosen.size / 1e6)} MB, and the limit is ${bytes / 1e6} MB.`,
      );
    const upload = {
      file: `${Date.now()} ${Math.random()}`,
      parts: Math.max(1, Math.ceil(chosen.size / partBytes)),
    };
    for (let index = 0; index < upload.parts; index++) {
      setSent(index / upload.parts);
      const base64 = await base64Of(chosen.slice(index * partBytes, (index + 1) * partBytes));
      await client.upload.mutate({ file: upload.file, index, base64 });
    }
    setSent(1);
    const staged = await client.import.mutate({ ...upload, replace, everywhere });
    if (staged.changed > 0) goTo("review");
    return stagedInWords(staged);
  });

  return (
    <Section
      title="Import"
      about="The file goes into your draft. Nothing changes until you have reviewed and published it."
    >
      <form
        className="glc-stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (file) importing.mutate(file);
        }}
      >
        <Field
          label="Policy file"
          hint={`Casbin CSV, as exported here or in the three-column style. Up to ${bytes / 1e6} MB and ${counted(rows, "row")}.`}
        >
          {(control) => (
            <input
              {...control}
              type="file"
              required
              accept=".csv,.tsv,.txt"
              onChange={({ target }) => setFile(target.files?.[0])}
            />
          )}
        </Field>
        <ScopeChoice label="Import into" everywhere={everywhere} onChange={setEverywhere} />
        {everywhere && overview.tenant !== null && (file?.size ?? 0) > LARGE_FILE_BYTES && (
          <small role="note">
            This is a large file. Publishing it for every {tenantNoun} holds up each one for a
            while. If it is meant for this {tenantNoun} alone, choose that.
          </small>
        )}
        <Radios
          label="Rules and members that the file lacks"
          value={replace ? "remove" : "keep"}
          choices={[
            ["keep", "Keep them"],
            ["remove", "Remove them"],
          ]}
          onChange={(value) => setReplace(value === "remove")}
        />
        <Problem
          error={
            importing.error && { message: `Nothing was imported.\n${importing.error.message}` }
          }
        />
        <div className="glc-row">
          <button className="glc-primary" disabled={importing.isPending}>
            Import to draft
          </button>
          {importing.isPending && sent < 1 && <ProgressBar step="Uploading" share={sent} />}
          {importing.isPending && sent === 1 && (
            <TaskProgress task="import">
              <ProgressBar step="Reading the file" share={null} />
            </TaskProgress>
          )}
        </div>
      </form>
    </Section>
  );
}

function base64Of(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).split(",")[1] ?? "");
    reader.onerror = () =>
      reject(new Error("The file cannot be read. If it has changed, choose it again."));
    reader.readAsDataURL(blob);
  });
}
