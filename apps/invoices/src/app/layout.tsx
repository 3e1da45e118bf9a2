import type { ReactNode } from "react";
import { TRPCProvider } from "./trpc";

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body style={{ fontFamily: "sans-serif" }}>
        <TRPCProvider>{children}</TRPCProvider>
      </body>
    </html>
  );
}
