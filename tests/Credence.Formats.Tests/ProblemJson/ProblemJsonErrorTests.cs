namespace Credence.Formats.Tests;

public class ProblemJsonErrorTests
{
    // Single quotes stand for double ones, to keep the rows readable.
    [Theory]
    [InlineData("'version': 1", "'drones': 3, 'version': 2", "line 2, version", "newer")]
    [InlineData("'version': 1", "'credibility': 80", "line 2, credibility", "80 is out of range")]
    [InlineData("'version': 1", "'ranking': 'yager'", "line 2, ranking", "did you mean 'yager1'")]
    [InlineData("'version': 1", "'objective': 3", "line 2, objective", "use one of cost, vehicles")]
    [InlineData("'delivery'", "'delivry'", "line 13, stops[0].delivry", "did you mean 'delivery'")]
    [InlineData("'delivery'", "'demand'", "line 13, stops[0].demand", "did you mean 'delivery'")]
    [InlineData("'skipPenalty'", "'skip_penalty'", "line 14, stops[1].skip_penalty", "did you mean 'skipPenalty'")]
    [InlineData("'service'", "'colour'", "line 13, stops[0].colour", "use one of id, x, y")]
    [InlineData("'service': 5", "'service': 5,\n'service': 6", "line 14, stops[0].service", "already given on line 13")]
    [InlineData("'m3': 2", "'kg': 2", "line 9, vehicles[0].capacity.kg", "already given")]
    [InlineData("'mill'", "'café'", "line 14, stops[1].id", "already used by stops[0]")]
    [InlineData("'id': 'mill', ", "", "line 14, stops[1]", "'id' is missing")]
    [InlineData("'id': 'mill'", "'id': ' '", "line 14, stops[1].id", "empty")]
    [InlineData("'id': 'south'", "'id': 'any'", "line 6, depots[1].id", "another id")]
    [InlineData("'start': 'north'", "'start': 'nord'", "line 9, vehicles[0].start", "'nord' is not a depot")]
    [InlineData("'start': 'north', ", "", "line 9, vehicles[0].start", "has no start")]
    [InlineData("['north', 'south']", "[]", "line 10, vehicles[1].start", "empty")]
    [InlineData("'m3': 0.5", "'m2': 0.5", "line 14, stops[1].pickup", "'m2' is in no vehicle")]
    [InlineData("[40, 45, 60]", "[46, 45, 60]", "line 13, stops[0].delivery.kg", "[46, 45, 60] is out of order")]
    [InlineData("[40, 45, 60]", "[40, 60]", "line 13, stops[0].delivery.kg", "[low, likely, high]")]
    [InlineData("[40, 45, 60]", "'45'", "line 13, stops[0].delivery.kg", "without quotes")]
    [InlineData("'x': 6", "'x': 1e999", "line 14, stops[1].x", "1e999 is not a usable number")]
    [InlineData("'x': 6, ", "", "line 14, stops[1]", "'x' is missing")]
    [InlineData("'x': 6", "'lat': 1, 'x': 6", "line 14, stops[1].lat", "keep one pair")]
    [InlineData("'x': 6, 'y': 8", "'lat': 95, 'lon': 8", "line 14, stops[1].lat", "95 is out of range")]
    [InlineData("[20, null]", "['9:00', '8:00']", "line 13, stops[0].window", "before it begins")]
    [InlineData("[20, null]", "[20, '10:60']", "line 13, stops[0].window[1]", "'10:60' is not a time")]
    [InlineData("[20, null]", "'8:00-9:00'", "line 13, stops[0].window", "[from, to]")]
    [InlineData("'count': 2", "'count': 2.5", "line 9, vehicles[0].count", "whole number")]
    [InlineData("'count': 2", "'count': 'many'", "line 9, vehicles[0].count", "'unlimited'")]
    [InlineData("'open': true", "'open': 'yes'", "line 10, vehicles[1].open", "true or false")]
    [InlineData("'spread': [0.8, 1, 1.4]", "'speed': 0", "line 16, travel.speed", "too small")]
    [InlineData("30}", "30},", "line 15, column 3", "remove the comma")]
    [InlineData("'version': 1,", "'version': 1", "line 3, column 3", "missing comma")]
    [InlineData("'version': 1,", "// note", "line 2, column 3", "remove the comment")]
    [InlineData("'x': 6", "'x': NaN", "line 14, column 25", "finite number")]
    [InlineData("[20, null]", "[8:30, null]", "line 13, column 96", "put a time in double quotes")]
    [InlineData("'mill'", "'\\ud83d'", "line 14", "half of a")]
    public void A_fault_is_reported_with_its_line_and_path(string part, string fault, string place, string words) =>
        Refused.Problem(Samples.ProblemJson.With(Quoted(part), Quoted(fault)), place, Quoted(words));

    [Theory]
    [InlineData("[null, 0]", "[null]", "line 17, travel.distance[1]", "has 1 values, but the matrix has 2 rows")]
    [InlineData("[null, 0]", "[-1, 0]", "line 17, travel.distance[1][0]", "-1 is negative")]
    [InlineData("['d', 'a']", "['d', 'a', 'b']", "line 15, travel.distance", "2 rows for 3 locations")]
    [InlineData("['d', 'a']", "['d', 'b']", "line 11, stops[0].id", "not in travel.locations")]
    [InlineData("'tue': {", "'v1.2': {", "line 20, travel.periods.v1.2", "not a period")]
    [InlineData("'speed': 0.5", "'speed': -1", "line 21, travel.periods.tue.speed", "too small")]
    [InlineData("'period': 'tue'", "'period': []", "line 11, stops[0].period", "empty")]
    public void So_is_one_in_travel_or_periods(string part, string fault, string place, string words) =>
        Refused.Problem(Samples.MatrixJson.With(Quoted(part), Quoted(fault)), place, Quoted(words));

    [Fact]
    public void A_file_cut_anywhere_is_called_cut_off()
    {
        string whole = Samples.ProblemJson.TrimEnd();
        for (int length = 1; length < whole.Length; length++)
        {
            Assert.Contains("cut off", Assert.Throws<InputException>(() => ProblemFile.Parse(whole[..length])).Reason);
        }
    }

    private static string Quoted(string text) => text.Replace('\'', '"');
}
