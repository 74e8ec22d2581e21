export default { serverExternalPackages: ["@electric-sql/pglite"], experimental: { externalDir: true } };
