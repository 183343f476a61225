package shop;

import io.github.ringsizer.RingSizer;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** A jeweller's sizing service. It holds one sizer as a bean, which Spring closes. */
@SpringBootApplication
public class Shop {
    public static void main(String[] args) {
        SpringApplication.run(Shop.class, args);
    }

    @Bean
    RingSizer sizer() {
        return RingSizer.builder().build();
    }
}
