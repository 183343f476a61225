module shop {
    requires io.github.ringsizer;
}
