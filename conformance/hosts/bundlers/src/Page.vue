<script>
export class VueError extends Error {}
export default { name: 'SamplePage' };
</script>
