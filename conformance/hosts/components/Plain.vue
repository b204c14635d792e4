<script>
export class PlainVueError extends Error {}
export default { name: 'SamplePage' };
</script>

<template><p>Plain</p></template>

<style>
p {
  color: red;
}
</style>
