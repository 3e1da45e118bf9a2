"use client";

import { useEffect, useRef, useState, type CSSProperties, type ReactNode } from "react";

const GAP = 6;

const TOOLTIP: CSSProperties = {
  inset: "auto",
  margin: 0,
  maxWidth: "min(18rem, 90vw)",
  padding: "0.4rem 0.6rem",
  border: 0,
  borderRadius: 6,
  background: "var(--grantline-tooltip-background, CanvasText)",
  color: "var(--grantline-tooltip-color, Canvas)",
  fontSize: "0.8125rem",
  lineHeight: 1.35,
  textAlign: "start",
  whiteSpace: "normal",
};

interface Props {
  id: string;
  reason: string | undefined;
  children: ReactNode;
}

/** A disabled button takes no focus, so this wrapper does. A popover escapes any clipping. */
export function ReasonTooltip({ id, reason, children }: Props): ReactNode {
  const anchor = useRef<HTMLSpanElement>(null);
  const tooltip = useRef<HTMLSpanElement>(null);
  const [open, setOpen] = useState(false);

  useEffect(() => {
    const [box, tip] = [anchor.current, tooltip.current];
    if (!open || !box || !tip) return;
    const place = (): void => {
      const { left, width, top, bottom } = box.getBoundingClientRect();
      const centred = left + (width - tip.offsetWidth) / 2;
      const above = top - tip.offsetHeight - GAP;
      tip.style.left = `${Math.max(GAP, Math.min(centred, innerWidth - tip.offsetWidth - GAP))}px`;
      tip.style.top = `${above > 0 ? above : bottom + GAP}px`;
    };
    tip.showPopover();
    place();
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    addEventListener("scroll", place, options);
    addEventListener("keydown", ({ key }) => key === "Escape" && setOpen(false), options);
    return () => {
      listening.abort();
      tip.hidePopover();
    };
  }, [open]);

  return (
    <span
      ref={anchor}
      role="group"
      tabIndex={0}
      aria-label="Unavailable"
      aria-describedby={id}
      data-grantline-denied=""
      style={{ display: "inline-flex" }}
      onPointerEnter={() => setOpen(true)}
      onPointerLeave={({ pointerType }) => pointerType !== "touch" && setOpen(false)}
      onFocus={() => setOpen(true)}
      onBlur={() => setOpen(false)}
    >
      {children}
      <span ref={tooltip} id={id} role="tooltip" popover="manual" style={TOOLTIP}>
        {reason}
      </span>
    </span>
  );
}
