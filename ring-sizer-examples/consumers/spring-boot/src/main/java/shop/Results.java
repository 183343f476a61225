package shop;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.hand.Finger;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Keeps each result as its JSON. No photo is kept. */
@Repository
class Results {
    private final JdbcClient database;

    Results(JdbcClient database) {
        this.database = database;
    }

    void add(UUID fitting, Finger finger, Measurement result) {
        database.sql("insert into result (fitting, finger, json) values (?, ?, ?)")
                .params(fitting, finger.name(), result.toJson())
                .update();
    }

    List<Measurement> of(UUID fitting, Finger finger) {
        return database.sql("select json from result where fitting = ? and finger = ? order by id")
                .params(fitting, finger.name())
                .query((row, number) -> Measurement.fromJson(row.getString(1)))
                .list();
    }
}
