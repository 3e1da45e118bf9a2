import "@radix-ui/themes/styles.css";
import "./globals.css";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Appearance } from "~/components/appearance.tsx";

export const metadata: Metadata = { title: { default: "Grantline", template: "%s · Grantline" } };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    // next-themes sets the class on this element before React hydrates it.
    <html lang="en" suppressHydrationWarning>
      <body>
        <Appearance>{children}</Appearance>
      </body>
    </html>
  );
}
