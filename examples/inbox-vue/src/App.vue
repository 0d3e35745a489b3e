<script setup lang="ts">
import { Trans, useLocale, useT } from "istring/vue";
import { ref, watchEffect } from "vue";
import { LANGUAGES, MAIL } from "./data.js";

const t = useT();
const locale = useLocale();
const unread = ref([...MAIL]);

watchEffect(() => {
  document.title = t("title");
  document.documentElement.lang = t.locale;
  document.documentElement.dir = t.direction;
});
</script>

<template>
  <select v-model="locale">
    <option v-for="(name, tag) in LANGUAGES" :key="tag" :value="tag" :lang="tag">{{ name }}</option>
  </select>
  <h1>{{ $t("greeting", { name: "Ada" }) }}</h1>
  <p>
    <Trans id="inbox.unread" :values="{ count: unread.length }">
      <template #a="{ content }">
        <a href="#unread"><component :is="content" /></a>
      </template>
    </Trans>
  </p>
  <ul id="unread">
    <li v-for="({ sender, preview }, index) in unread" :key="sender">
      <button @click="unread.splice(index, 1)">{{ $t("inbox.markRead") }}</button>
      <Trans id="inbox.from" :values="{ preview }">
        <template #sender>
          <b>{{ sender }}</b>
        </template>
      </Trans>
    </li>
  </ul>
</template>
