"use client";

import { useId, type ComponentProps, type ElementType, type ReactNode } from "react";
import { useCheckProps, type PlainCheckProps } from "./hooks.ts";
import { ReasonTooltip } from "./reason-tooltip.tsx";
import type { Action, CheckProps, Resource } from "./types.ts";

interface ButtonOptions<Button> {
  /** The app's own button component. It must honour `disabled`. Default: `button`. */
  as?: Button;
  /** Default: `disable`, with the reason as a tooltip. */
  whenDenied?: "disable" | "hide";
}

type OwnProp = keyof PlainCheckProps | keyof ButtonOptions<never>;

/** A button for an action. If that is denied, it is disabled and says why, or it is hidden. */
export function CanButton<
  R extends Resource,
  A extends Action<R>,
  Button extends ElementType = "button",
>(
  props: CheckProps<R, A> & ButtonOptions<Button> & NoInfer<Omit<ComponentProps<Button>, OwnProp>>,
): ReactNode {
  const {
    action,
    resource,
    record,
    field,
    some,
    as: Button = "button",
    whenDenied,
    ...rest
  } = props as PlainCheckProps & ButtonOptions<ElementType>;
  const { allowed, reason } = useCheckProps({ action, resource, record, field, some });
  const reasonId = useId();
  if (allowed) return <Button {...rest} />;
  if (whenDenied === "hide") return null;
  return (
    <ReasonTooltip id={reasonId} reason={reason}>
      <Button {...rest} disabled aria-describedby={reasonId} onClick={undefined} />
    </ReasonTooltip>
  );
}
