export default {
  experimental: { swcPlugins: [['classwright/swc', {}]] },
};
