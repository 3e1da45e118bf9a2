packages:
  - apps/*
  # It installs the packed library with npm, as an outside app does.
  - "!apps/invoices"
  - packages/*

catalog:
  "@prisma/adapter-pg": ^7.10.0
  "@prisma/client": ^7.10.0
  "@tanstack/react-query": ^5.108.0
  "@trpc/client": ^11.25.0
  "@trpc/react-query": ^11.25.0
  "@trpc/server": ^11.25.0
  "@types/node": ^20.19.0
  "@types/react": ^19.2.0
  casbin: ^5.51.1
  casbin-prisma-adapter: ^1.12.0
  fastify: ^5.12.0
  next: ^16.5.0
  next-auth: ^4.24.15
  pg: ^8.17.1
  pino: ^10.0.0
  prisma: ^7.10.0
  react: ^19.3.0
  react-dom: ^19.3.0
  superjson: ^2.2.7
  typescript: ~6.0.0
  zod: ^4.6.0

# Nothing here needs these scripts, and Prisma's download binaries from outside npm.
ignoredBuiltDependencies:
  - "@prisma/engines"
  - esbuild
  - prisma
  - sharp
