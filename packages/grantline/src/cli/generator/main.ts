import { mkdir, writeFile } from "node:fs/promises";
import path from "node:path";
import helper from "@prisma/generator-helper";
import { generatedText } from "./schema-text.ts";

helper.generatorHandler({
  onManifest: () => ({ prettyName: "Grantline's data model", defaultOutput: "./grantline" }),

  async onGenerate({ dmmf, datamodel, generator, datasources }) {
    const provider = datasources[0]?.activeProvider;
    if (provider !== "postgresql")
      throw new Error(`Grantline needs PostgreSQL, and this schema's provider is "${provider}".`);
    const folder = generator.output!.value!;
    await mkdir(folder, { recursive: true });
    await writeFile(path.join(folder, "schema.ts"), generatedText(dmmf.datamodel, datamodel));
  },
});
