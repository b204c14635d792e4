<script lang="ts">
export class TypedVueError extends Error {
  readonly status: number = 404;
}
</script>

<script setup lang="ts">
defineProps<{ title: string }>();
</script>

<template><p>{{ title }}</p></template>
