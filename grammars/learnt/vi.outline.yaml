# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.245
function-words:
  adposition: [trong, cho, với, vào, tại, ở, về, để, từ, trên, tới, đến, vì, do, bằng, bởi, khỏi,
    hôm, chống]
  article: [một, các, sự, thế, tờ]
  auxiliary: [đã, có, là, được, bị, đang, phải, đều]
  conjunction: [và, nhưng, hay, hoặc, vậy, quá]
  copula: [là, được, bị, đang, đều]
  demonstrative: [rằng, này, đó, đây, mà]
  dummy-subject: [đó, đây]
  genitive-marker: [của]
  infinitive-marker: [để, tới, đến]
  marker: [người, những, cuộc, ra, công, việc, quốc, nhà, động, thứ, viên, chính, gia, lại, điều,
    hiện, theo, thành, hội, quan, số, ngày, nhân, tin, trận, thủ, phát, ta, nhận, hàng, chiến, đấu,
    cáo, tháng, đảng, làm, đối, chủ, cử, đồng, liên, tiếp, tổng, cầu, hành, thời, tình, điểm, kỳ,
    đề, con, vụ, định, biểu, còn, bỏ, giờ, lực, đại, hình, cùng, trường, lý, tranh, giải, lên, toàn,
    bộ, vấn, kết, tế, ý, bảo, trình, tuổi, chức, tự, xuất, đi, hộ, nào, ấy, nghị, lời, tòa, viện,
    độ, vị, dự, năng, bất, diễn, khu, kinh, thì, bóng, chia, giới, phía, pháp, gây, tính, ứng, bình,
    cấp, lượng, phụ, thi, chương, mặt, ngoại, lập, trí, biệt, sử, tài, máy, kế, nhiên, bản, mạnh,
    nạn, tương, đáng, phương, tập, tiếng, tích, tức, phán, gian, kỷ, thân, vô, đạo, cú, tiết, cơn,
    hoàn, tuyển, đánh, khả, phân, tổ, vật, khó, sân, đôi]
  modal: [có, sẽ, thể, nên]
  negation: [không, chưa]
  object-pronoun: [đó, bạn, đây, bà]
  possessive: [mình, bà]
  relative: [rằng, đó, mà]
  subject-pronoun: [tôi, ông, anh, đó, chúng, họ, cô, bạn, đây, bà]
  subordinator: [khi, rằng, đó, vì, mà, nếu, liệu]
leaning:
  next: [trong, cho, với, vào, tại, ở, về, để, từ, trên, vì, do, bằng, bởi, khỏi, hôm, chống, một,
    các, sự, tờ, đã, có, là, được, bị, đang, phải, đều, và, nhưng, hay, hoặc, quá, người, những,
    cuộc, việc, nhà, thứ, chính, điều, hiện, theo, thành, số, trận, thủ, phát, chiến, đảng, chủ,
    đồng, liên, tổng, thời, con, còn, đại, giải, bộ, dự, bất, thì, chia, phía, gây, ứng, lượng,
    ngoại, tài, bản, tiết, cơn, sẽ, tôi, ông, anh, chúng, họ, cô, bạn, đây, bà, khi, mà, nếu]
  previous: [tới, đến, thế, vậy, này, ra, công, quốc, động, viên, gia, lại, hội, quan, ngày, nhân,
    tin, ta, nhận, hàng, đấu, cáo, tháng, làm, đối, cử, tiếp, cầu, hành, tình, điểm, kỳ, đề, vụ,
    định, biểu, bỏ, giờ, lực, hình, cùng, trường, lý, tranh, lên, toàn, vấn, kết, tế, ý, bảo, trình,
    tuổi, chức, tự, xuất, đi, hộ, nào, ấy, nghị, lời, tòa, viện, độ, vị, năng, diễn, khu, kinh,
    bóng, giới, pháp, tính, bình, cấp, phụ, thi, chương, mặt, lập, trí, biệt, sử, máy, kế, nhiên,
    mạnh, nạn, tương, đáng, phương, tập, tiếng, tích, tức, phán, gian, kỷ, thân, vô, đạo, cú, hoàn,
    tuyển, đánh, khả, phân, tổ, vật, khó, sân, đôi, thể, nên, không, chưa, mình, đó, rằng, liệu]
traits:
  adjectives-follow: true
  articles: false
  case-endings: false
  compounds: false
  inflection: false
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
