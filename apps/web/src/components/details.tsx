import { Card, DataList } from "@radix-ui/themes";
import type { ReactNode } from "react";

/** A record's fields by label. One that was masked is `undefined`, and is left out. */
export function Details({ values }: { values: Record<string, ReactNode> }): ReactNode {
  const shown = Object.entries(values).filter(([, value]) => value !== undefined);
  return (
    <Card size="3" className="narrow">
      <DataList.Root>
        {shown.map(([label, value]) => (
          <DataList.Item key={label}>
            <DataList.Label minWidth="90px">{label}</DataList.Label>
            <DataList.Value className="prose">
              {value === null || value === "" ? "–" : value}
            </DataList.Value>
          </DataList.Item>
        ))}
      </DataList.Root>
    </Card>
  );
}
