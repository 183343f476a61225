package shop;

import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.web.ResultHandler;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.UUID;
import org.springframework.boot.json.JsonParserFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.view.RedirectView;

/** Keeps each result as it is measured, and ties an order to one of them. No photo is kept. */
@RestController
class Orders implements ResultHandler {
    private final JdbcClient database;

    Orders(JdbcClient database) {
        this.database = database;
    }

    @Override
    public String handle(CombinedMeasurement result, HttpServletRequest request) {
        String reference = UUID.randomUUID().toString();
        database.sql("insert into result values (?, ?, ?)")
                .params(reference, request.getRemoteUser(), result.toJson())
                .update();
        return reference;
    }

    /** The choice is the client's word, so its reference must name a result of this shopper's. */
    @PostMapping("/orders")
    RedirectView place(@RequestParam("ring") String choice, Principal shopper) {
        Object reference = JsonParserFactory.getJsonParser().parseMap(choice).get("reference");
        String id = UUID.randomUUID().toString();
        int placed = database.sql(
                        "insert into ring_order select ?, reference, ? from result where reference = ? and shopper = ?")
                .params(id, choice, String.valueOf(reference), shopper.getName())
                .update();
        if (placed == 0) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "No such result");
        }
        return new RedirectView("/orders/" + id);
    }

    /** With the size that was kept, this is what {@code learnFit} takes. */
    @GetMapping(path = "/orders/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
    CombinedMeasurement resultOf(@PathVariable String id, Principal shopper) {
        return database.sql("select json from ring_order natural join result where id = ? and shopper = ?")
                .params(id, shopper.getName())
                .query(String.class)
                .optional()
                .map(CombinedMeasurement::fromJson)
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }
}
