package shop;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.CsrfConfigurer;
import org.springframework.security.web.SecurityFilterChain;

/** Spring Boot 4, with CSRF protection for single-page apps, and with Spring MVC under a path of its own. */
@SpringBootApplication
public class Shop {
    public static void main(String[] args) {
        SpringApplication.run(Shop.class, args);
    }

    @Bean
    SecurityFilterChain security(HttpSecurity http) {
        return http.csrf(CsrfConfigurer::spa)
                .authorizeHttpRequests(requests -> requests.requestMatchers("/ring-sizer/**")
                        .permitAll()
                        .anyRequest()
                        .permitAll())
                .build();
    }
}
