"use client";

import { Theme } from "@radix-ui/themes";
import { ThemeProvider, useTheme } from "next-themes";
import type { ReactNode } from "react";
import { Toaster } from "sonner";

export function Appearance({ children }: { children: ReactNode }): ReactNode {
  return (
    <ThemeProvider attribute="class" disableTransitionOnChange>
      <Theme accentColor="indigo" grayColor="slate" radius="medium" panelBackground="solid">
        {children}
        <Toasts />
      </Theme>
    </ThemeProvider>
  );
}

function Toasts(): ReactNode {
  return <Toaster theme={useTheme().resolvedTheme === "dark" ? "dark" : "light"} />;
}
