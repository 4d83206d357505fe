namespace Credence.Formats.Sheets;

/// <summary>The weekdays of one column, which together tell whether "Di" is Dienstag or dimanche.</summary>
internal sealed class Weekdays
{
    // From Monday. Any start of a name stands for it, so only other short forms are listed, after a slash.
    private static readonly string[][][] Languages = Array.ConvertAll(
        [
            "monday tuesday wednesday/weds thursday friday saturday sunday",
            "montags dienstags mittwochs donnerstags freitags samstags/sonnabend sonntags",
            "lunes martes miercoles jueves viernes sabado domingo",
            "segundafeira tercafeira quartafeira quintafeira sextafeira sabado domingo",
            "lundi mardi mercredi jeudi vendredi samedi dimanche",
            "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
            "lunedi martedi mercoledi giovedi venerdi sabato domenica",
            "poniedziałek/pn wtorek środa czwartek piątek/pt sobota/sb niedziela/nd",
            "pazartesi/pzt salı çarşamba perşembe cuma cumartesi/cmt pazar/paz",
            "måndag tisdag onsdag torsdag fredag lördag söndag",
            "понедельник/пн вторник среда четверг/чт пятница/пт суббота/сб воскресенье/вс",
            "月曜日 火曜日 水曜日 木曜日 金曜日 土曜日 日曜日",
        ],
        week => Array.ConvertAll(Phrase.List(week), day => Array.ConvertAll(day.Split('/'), Phrase.Joined)));

    private readonly string[][] language;

    public Weekdays(IEnumerable<string> texts)
    {
        string[] names = [.. texts.Distinct().SelectMany(Phrase.Words).Distinct()];
        language = Languages.MaxBy(week => names.Count(name => DayIn(week, name) is not null))!;
    }

    /// <summary>The day, from 0 for Monday; null if the text is not one.</summary>
    public int? DayOf(string text) => Phrase.Joined(text) is var name && DayIn(language, name) is { } day ? day
        : name.Length < 3 ? null
        : Languages.Select(week => DayIn(week, name)).FirstOrDefault(found => found is not null);

    /// <summary>Each day of "Mon", "Mon/Wed" or "Mon-Fri"; null if the text is anything else.</summary>
    public string[]? Split(string text)
    {
        if (DayOf(text) is not null)
        {
            return [text];
        }

        if (text.Split(['-', '–', '~', '〜', '～'], StringSplitOptions.TrimEntries) is [string first, string last]
            && (DayOf(first), DayOf(last)) is ({ } from, { } to) && from != to)
        {
            IEnumerable<int> between = Enumerable.Range(from + 1, (to - from + 6) % 7);
            return [first, .. between.Select(day => Spelt(day % 7, like: first)), last];
        }

        string[] parts = text.Split([' ', ',', ';', '/', '+', '&', '・', '、'], StringSplitOptions.RemoveEmptyEntries);
        return parts.Length > 0 && parts.All(part => DayOf(part) is not null) ? parts : null;
    }

    private static int? DayIn(string[][] week, string name)
    {
        int day = Array.FindIndex(week, names => names.Contains(name));
        bool isLongEnough = name.Length > 1 || name is [> '\u2E80'];
        day = day >= 0 || !isLongEnough
            ? day
            : Array.FindIndex(week, names => names[0].StartsWith(name, StringComparison.Ordinal));
        return day < 0 ? null : day;
    }

    /// <summary>A day's name, as short as another's.</summary>
    private string Spelt(int day, string like)
    {
        string full = language[day][0];
        string name = Phrase.Joined(like).Length is <= 3 and int length && DayIn(language, full[..length]) == day
            ? full[..length]
            : full;
        return char.IsUpper(like[0]) ? char.ToUpperInvariant(name[0]) + name[1..] : name;
    }
}
