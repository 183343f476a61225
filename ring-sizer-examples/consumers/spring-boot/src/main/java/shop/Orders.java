package shop;

import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.size.SizeChart;
import io.github.ringsizer.web.ResultHandler;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.json.JsonParserFactory;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;

/** Keeps each result as it is measured, and ties an order to one of them. No photo is kept. */
@Controller
class Orders implements ResultHandler {
    record Product(List<SizeChart.Entry> chart) {}

    private final JdbcClient database;
    private final Map<String, Product> products;

    Orders(JdbcClient database, Environment settings) {
        this.database = database;
        products = Binder.get(settings)
                .bind("ring-sizer.products", Bindable.mapOf(String.class, Product.class))
                .get();
    }

    @Override
    public String handle(CombinedMeasurement result, HttpServletRequest request) {
        String reference = UUID.randomUUID().toString();
        database.sql("insert into result values (?, ?, ?)")
                .params(reference, request.getRemoteUser(), result.toJson())
                .update();
        return reference;
    }

    /** The choice is the client's word, so its size must be one that is sold, and its reference a result of this shopper's. */
    @PostMapping("/orders")
    String place(@RequestParam(name = "ring", defaultValue = "") String json, Principal shopper) {
        Map<String, Object> choice = parsed(json);
        Product product = products.get(String.valueOf(choice.get("product")));
        boolean isSold = product != null
                && product.chart.stream().anyMatch(size -> size.label().equals(choice.get("size")));
        String id = UUID.randomUUID().toString();
        boolean placed = isSold
                && database.sql(
                                        "insert into ring_order select ?, reference, ? from result where reference = ? and shopper = ?")
                                .params(id, json, String.valueOf(choice.get("reference")), shopper.getName())
                                .update()
                        > 0;
        return placed ? "redirect:/orders/" + id : "redirect:/?refused";
    }

    @GetMapping("/orders/{id}")
    ModelAndView confirm(@PathVariable String id, Principal shopper) {
        return new ModelAndView("order", "choice", parsed(column("choice", id, shopper)));
    }

    /** With the size that was kept, this is what {@code learnFit} takes. */
    @GetMapping("/orders/{id}/result")
    @ResponseBody
    CombinedMeasurement resultOf(@PathVariable String id, Principal shopper) {
        return CombinedMeasurement.fromJson(column("json", id, shopper));
    }

    private String column(String name, String id, Principal shopper) {
        return database.sql("select choice, json from ring_order natural join result where id = ? and shopper = ?")
                .params(id, shopper.getName())
                .query((row, number) -> row.getString(name))
                .optional()
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }

    private static Map<String, Object> parsed(String json) {
        try {
            return Objects.requireNonNullElse(JsonParserFactory.getJsonParser().parseMap(json), Map.of());
        } catch (IllegalArgumentException malformed) {
            return Map.of();
        }
    }
}
