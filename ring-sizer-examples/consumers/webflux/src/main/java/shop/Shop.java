package shop;

import io.github.ringsizer.RingSizer;
import java.nio.file.Path;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** A WebFlux application gets the bean, and keeps its blocking calls off the event loop. */
@SpringBootApplication
public class Shop {
    public static void main(String[] args) {
        try (var shop = SpringApplication.run(Shop.class, args)) {
            RingSizer sizer = shop.getBean(RingSizer.class);
            System.out.println(Mono.fromCallable(() -> sizer.measure(Path.of("hand.jpg")))
                    .subscribeOn(Schedulers.boundedElastic())
                    .block());
        }
    }
}
