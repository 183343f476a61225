package io.github.ringsizer.web.spring;

import io.github.ringsizer.RingSizer;
import io.github.ringsizer.RingSizerBuilder;
import io.github.ringsizer.card.CardDetector;
import io.github.ringsizer.confidence.ConfidenceModel;
import io.github.ringsizer.edge.EdgeRefiner;
import io.github.ringsizer.edge.FingerSegmenter;
import io.github.ringsizer.hand.HandLandmarker;
import io.github.ringsizer.photo.PhotoLimits;
import io.github.ringsizer.size.Calibration;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.SizeChart;
import io.github.ringsizer.web.ResultHandler;
import io.github.ringsizer.web.RingSizerServlet;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Gives an application a {@link RingSizer} bean and the servlet. Its own beans win. */
@AutoConfiguration
@ConditionalOnProperty(name = "ring-sizer.enabled", matchIfMissing = true)
@EnableConfigurationProperties(RingSizerProperties.class)
public final class RingSizerAutoConfiguration {
    RingSizerAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    RingSizer ringSizer(RingSizerProperties properties, BeanFactory beans) {
        RingSizerBuilder builder = RingSizer.builder().ringFit(properties.fit().toRingFit());
        RingSizerProperties.chartOf(properties.chart()).ifPresent(builder::sizeChart);
        if (!properties.mediaTypes().isEmpty()) {
            builder.limits(PhotoLimits.defaults().withMediaTypes(properties.mediaTypes()));
        }
        beans.getBeanProvider(RingFit.class).ifAvailable(builder::ringFit);
        beans.getBeanProvider(SizeChart.class).ifAvailable(builder::sizeChart);
        beans.getBeanProvider(Calibration.class).ifAvailable(builder::calibration);
        beans.getBeanProvider(PhotoLimits.class).ifAvailable(builder::limits);
        beans.getBeanProvider(CardDetector.class).ifAvailable(builder::cardDetector);
        beans.getBeanProvider(HandLandmarker.class).ifAvailable(builder::handLandmarker);
        beans.getBeanProvider(FingerSegmenter.class).ifAvailable(builder::fingerSegmenter);
        beans.getBeanProvider(EdgeRefiner.class).ifAvailable(builder::edgeRefiner);
        beans.getBeanProvider(ConfidenceModel.class).ifAvailable(builder::confidenceModel);
        return builder.build();
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    static class Reactive {
        Reactive() {
            LoggerFactory.getLogger(RingSizerAutoConfiguration.class)
                    .warn(
                            "Ring Sizer's routes and its element's script are not mounted, since they need a servlet container and this is a WebFlux application. The RingSizer bean works; its calls block, so make them on Schedulers.boundedElastic().");
        }
    }

    /** Lets the servlet be built with no word of Micrometer, which may be absent. */
    interface Metering extends Consumer<RingSizerServlet.Builder> {}

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class Servlet {
        @Bean
        @ConditionalOnMissingBean(
                value = RingSizerServlet.class,
                parameterizedContainer = ServletRegistrationBean.class)
        ServletRegistrationBean<RingSizerServlet> ringSizerServlet(
                RingSizer sizer,
                RingSizerProperties properties,
                ObjectProvider<ResultHandler> handler,
                ObjectProvider<Metering> metering) {
            RingSizerServlet.Builder builder =
                    RingSizerServlet.builder(sizer).allowedOrigins(properties.allowedOrigins());
            Optional.ofNullable(properties.workers()).ifPresent(builder::workers);
            Optional.ofNullable(properties.queue()).ifPresent(builder::queue);
            Optional.ofNullable(properties.maxUploadBytes()).ifPresent(builder::maxUploadBytes);
            properties
                    .products()
                    .forEach((name, product) -> builder.product(
                            name,
                            product.fitFrom(sizer.ringFit()),
                            RingSizerProperties.chartOf(product.chart()).orElse(null)));
            handler.ifAvailable(builder::resultHandler);
            metering.ifAvailable(meters -> meters.accept(builder));
            return new ServletRegistrationBean<>(builder.build(), properties.mapping());
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnClass(MeterRegistry.class)
    static class Micrometer {
        @Bean
        Metering ringSizerMetering(ObjectProvider<MeterRegistry> registry) {
            return builder -> registry.ifUnique(builder::meterRegistry);
        }
    }
}
