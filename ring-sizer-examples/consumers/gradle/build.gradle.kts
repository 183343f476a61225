// gradle installDist; with -Pnatives=linux-x86_64-old-glibc for an older Linux.
plugins { application }

repositories {
    mavenLocal { content { includeGroup("io.github.ringsizer") } }
    mavenCentral()
}

val natives = providers.gradleProperty("natives").getOrElse("linux-x86_64")

dependencies { implementation("io.github.ringsizer:ring-sizer-$natives:0.4.0") }

java { sourceSets.main { java.srcDir("../plain/src/main/java") } }

tasks.compileJava { options.release = 17 }

application { mainClass = "shop.Shop" }
