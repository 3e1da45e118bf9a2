/**
 * Lets the components under it call `useCan`. Put it inside your tRPC provider. Cache Components
 * need a boundary around what reads the request.
 */
export function Access({ children }: { children: ReactNode }) {
  return (
    <Suspense>
      <AccessOfRequest>{children}</AccessOfRequest>
    </Suspense>
  );
}
