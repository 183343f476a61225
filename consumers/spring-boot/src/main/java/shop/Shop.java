package shop;

import io.github.ringsizer.RingSizer;
import java.nio.file.Path;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** Holds one sizer as a bean, which Spring closes, and measures the photo named by the first argument. */
@SpringBootApplication
public class Shop {
    public static void main(String[] args) {
        SpringApplication.run(Shop.class, args).close();
    }

    @Bean
    RingSizer sizer() {
        return RingSizer.builder().build();
    }

    @Bean
    CommandLineRunner measure(RingSizer sizer) {
        return args -> System.out.println(sizer.measure(Path.of(args[0])).toJson());
    }
}
