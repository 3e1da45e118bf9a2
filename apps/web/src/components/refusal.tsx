import { Callout } from "@radix-ui/themes";
import type { Decision } from "grantline";
import { Lock, Sparkles } from "lucide-react";
import type { ReactNode } from "react";

/** Takes the place of a form. It offers an upgrade only to those whom one would help. */
export function Refusal({ decision: { needsUpgrade, reason } }: { decision: Decision }): ReactNode {
  return (
    <Callout.Root color={needsUpgrade ? "violet" : "gray"} size="1" highContrast>
      <Callout.Icon>{needsUpgrade ? <Sparkles size={16} /> : <Lock size={16} />}</Callout.Icon>
      <Callout.Text>
        <strong>{needsUpgrade ? "Upgrade to use this." : "Not allowed."}</strong> {reason}
      </Callout.Text>
    </Callout.Root>
  );
}
