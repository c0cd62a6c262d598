module example.app {
  requires episode.engine;
}
