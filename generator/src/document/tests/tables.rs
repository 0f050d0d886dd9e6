use super::*;

#[test]
fn a_table_is_read_whatever_is_wrong_with_its_frame() {
    let pages = [
        "| a | b |\n|---|---|\n| 1 | 2 |\n| 3 | 4 |",
        "|a|b\n|---|---|---|\n|1|2\n|3|4",
        "| a | b |\n|---|\n| 1 | 2 |\n| 3 | 4",
        "|a\t|b\n|---\t|---\n|1\t|2\n|3\t|4",
        "a | b\n--- | ---\n1 | 2\n3 | 4",
        "a | b\n-----\n1 | 2\n3 | 4",
        "| a | b |\n|:–:|—|\n| 1 | 2 |\n\n| 3 | 4 |",
        "| a | b |\n\n|---|---|\n\n| 1 | 2 |\n\n| 3 | 4 |",
        "| a | b |\n| 1 | 2 |\n| 3 | 4 |",
        "| a | b |\n|-|-|\n| | |\n| 1 | 2 | |\n|-|-|\n<!-- old -->\n| 3 | 4 |",
        "+---+---+\n| a | b |\n+===+===+\n| 1 | 2 |\n+---+---+\n| 3 | 4 |\n+---+---+",
        "> | a | b |\n> |---|---|\n> | 1 | 2 |\n> | 3 | 4 |",
        "      | a | b |\n      |---|---|\n      | 1 | 2 |\n      | 3 | 4 |",
        "| | |\n|-|-|\n| **a** | **b** |\n| 1 | 2 |\n| 3 | 4 |",
        "｜a｜b｜\n｜--｜--｜\n｜1｜2｜\n｜3｜4｜",
        "a\tb\n1\t2\n3\t4",
        "|\u{A0}a\u{A0}|\u{A0}b\u{A0}|\r\n|\u{A0}-\u{A0}|-|\r\n| 1\u{200B} | 2 |\r\n| 3 | 4 |\r\n{: .wide}",
        "<table>\n<thead><tr><td>a</td><td>b</td></tr></thead>\n\n    <tr><td>1</td><td>\n2\n</td></tr><tr><td>3<td>4</table>",
        "<TABLE border=1><TR><TH>a<TH>b<TR><TD><p>1</p><TD>2<TR><TD>3<TD>4",
    ];
    assert_read(&pages.map(|page| (page, "table a¦b; 1¦2; 3¦4")));
}

#[test]
fn a_table_is_told_from_what_touches_it() {
    assert_read(&[
        ("Fields:\n| a | b |\n|-|-|\n| 1 | 2 |\nMore.", "p Fields:\ntable a¦b; 1¦2\np More."),
        ("Fields:| a | b |\n|-|-|\n| 1 | 2 |", "p Fields:\ntable a¦b; 1¦2"),
        ("|a|b|\n|-|-|\n|1|2|\n\n|c|d|\n|-|-|\n|3|4|", "table a¦b; 1¦2\ntable c¦d; 3¦4"),
        ("|a|b|\n|-|-|\n|1|2|\n## x | y", "table a¦b; 1¦2\nh2 x | y"),
        ("|a|b|\n|-|-|\n|1|2|\n\nx | y", "table a¦b; 1¦2\np x | y"),
        ("- item\n\n  |a|b|\n  |-|-|\n  |1|2|\n- next", "list (item: table a¦b; 1¦2)(next)"),
        ("<!-- |a|b|\n|-|-| -->", "comment |a|b|⏎|-|-|"),
        ("|a|b|\n|-|-|\n<!--\n|1|2|\n-->\n|3|4|", "table a¦b; 3¦4"),
        ("one | two\nthree | four", "p one | two / three | four"),
        ("```\n|a|b|\n|-|-|\n```", "code(,) |a|b|⏎|-|-|"),
    ]);
}

#[test]
fn cells_keep_all_that_they_hold() {
    assert_read(&[
        ("|a|b|\n|-|-|\n|1|2|3|\n|4|", "table a¦b; 1¦2¦3; 4¦"),
        ("|a|b|\n|-|-|\n|`x|y`|x \\| `y\\|z`|", "table a¦b; `x|y`¦x | `y|z`"),
        ("|a|b|\n|-|-|\n|<code>x|y</code>|# of <br>items|", "table a¦b; `x|y`¦# of⏎items"),
        ("|a|b|\n|-|-|\n| `x | y` |", "table a¦b; `x¦y`"),
        ("|a|b|\n|-|-|\n| 1 | long\n  text |\n| 2 | - |", "table a¦b; 1¦long text; 2¦-"),
        ("|a|b|\n|-|-|\n|[T][]|[U][]|\n\n[t]: t.md", "table a¦b; T→t.md¦[U][]"),
    ]);
}

#[test]
fn lists_in_cells_nest_as_meant() {
    let cases = [
        ("Has:<ul><li>a<ul><li>b</li></ul></li><li>c</li></ul>", "Has:(a: list (b))(c)"),
        ("Has:<li>a</li><ul><li>b</li><ul><li>c</li></ul></ul><li>d</li>", "Has:(a: list (b: list (c)))(d)"),
        ("<li>a</li> <ul><li>b</li><ul><li>c</li> </ul>", "(a: list (b: list (c)))"),
        ("Has:<li>a</li></ul><li>b</li> After.", "Has:⏎After.(a)(b)"),
        ("`<li>` is a tag", "`<li>` is a tag"),
    ];
    for (cell, wanted) in cases {
        assert_read(&[(&format!("|a|b|\n|-|-|\n|1|{cell}|"), &format!("table a¦b; 1¦{wanted}"))]);
    }
}

#[test]
fn html_tables_keep_their_columns() {
    assert_read(&[
        ("<table><tr><th>URL</th><td>/a/<id></td></tr></table>", "table ; URL¦/a/<id>"),
        (
            "<table><caption>C</caption><tr><th colspan=2>a<th>b<tr><td rowspan=2>1<td>2<td>3<tr><td>4<td>5</table>",
            "p C\ntable a¦¦b; 1¦2¦3; ¦4¦5",
        ),
        ("<table><tr><td>1<td>2<table><tr><td>3</table><tr><td>4</table>x", "table ; 1¦2; 4\ntable ; 3\np x"),
        ("<table><tr><td>\n\n```json\n{}\n```\n\n</td></tr></table>", "code(json,) {}"),
        ("<table><tr><td>1</td></tr>\n\n## Next\n\n<b>x</b>", "table ; 1\nh2 Next\np x"),
    ]);
}

#[test]
fn cells_know_their_padding_and_place() {
    let page =
        parse_str("| a | b |\n|-|-|\n| &nbsp;&nbsp;é | x |\n| \u{A0}\u{A0}\u{A0}y | z |\n| &emsp;w | v |");
    let [Block::Table(table)] = &page.blocks[..] else { panic!("{page:?}") };
    let first_cells = table.rows.iter().map(|row| (row.cells[0].indent, row.cells[0].text.plain()));
    assert_eq!(first_cells.collect::<Vec<_>>(), [(2, "é".into()), (3, "y".into()), (4, "w".into())]);
    assert_eq!(table.rows[0].cells[1].text.place.to_string(), "page.md:3:19");
}

#[test]
fn a_table_past_the_limit_on_columns_is_refused() {
    let (page, findings) = read(&[("page.md", &format!("{}\n{}\n|1|", "|a".repeat(129), "|-".repeat(129)))]);
    assert!(page.blocks.is_empty());
    assert_eq!(findings, ["page.md:1:1 over-limit"]);
}

#[test]
fn a_fenced_table_has_cells_of_several_lines() {
    assert_read(&[("#|\n|| a | b ||\n|| c\n`d|e` |\nf\ng ||\n|#\nh", "table a¦b; c⏎`d|e`¦f⏎g\np h")]);
}

#[test]
fn a_cell_that_spans_rows_is_in_each() {
    assert_read(&[(
        "<table><tr><td>a</td><td rowspan=2>b</td></tr><tr><td>c</td></tr></table>",
        "table ; a¦b; c¦b",
    )]);
}
