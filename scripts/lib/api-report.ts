import { readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";

/** Each entry of a built package, by its specifier, with the path of its module. */
export function entriesOf(folder: string): [specifier: string, module: string][] {
  const { name, exports } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8")) as {
    name: string;
    exports: Record<string, string | object>;
  };
  return Object.entries(exports).flatMap(([subpath, file]) =>
    typeof file === "string" && file.endsWith(".js")
      ? [[path.posix.join(name, subpath), path.resolve(folder, file)]]
      : [],
  );
}

/** Compares a package's declarations with its checked-in report, or writes the report anew. */
export function matchesApiReport(folder: string, update: boolean): boolean {
  const projectFolder = path.resolve(folder);
  // API Extractor takes one entry, so each of the package's becomes a namespace of that one.
  const entry = path.join(projectFolder, "dist/all-entries.d.ts");
  const lines = entriesOf(folder).map(([specifier, file]) => {
    const name = specifier.replace(/\W/g, "_");
    return `import * as ${name} from "./${path.relative(path.dirname(entry), file)}";\nexport { ${name} };\n`;
  });
  writeFileSync(entry, lines.join(""));
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: path.join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            strict: true,
            target: "ESNext",
            module: "preserve",
            skipLibCheck: true,
          },
          files: [entry],
        },
      },
      apiReport: {
        enabled: true,
        reportFolder: projectFolder,
        reportTempFolder: path.resolve(".cache/api"),
        // A type that only a signature names is part of the promise too.
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
        tsdocMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
      },
    },
  });
  try {
    return Extractor.invoke(config, { localBuild: update }).succeeded;
  } finally {
    rmSync(entry);
  }
}
