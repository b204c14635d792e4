<script module lang="ts">
export class SvelteError extends Error {
  readonly status: number = 404;
}
</script>

<p>Page</p>
